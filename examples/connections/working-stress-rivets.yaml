# An existing riveted lap joint with staggered, punched holes, assessed by working stress.
project: {title: Riveted lap joint, document: EX-03, revision: A}
default_units: {length: mm}
connections:
  - id: S1
    type: splice
    form: lap
    method: working_stress
    flats:
      - {width: 150, thickness: 10, steel: Fe410, end_distance: 40, edges: machined}
    rivets:
      diameter: 20
      grade: {fy: 250 MPa, fu: 410 MPa}
      hole_making: punched
      grid: {columns: 2, rows: 3, gauge: 70, pitch: 90, stagger: 45}
    loads:
      - {name: DL, kind: dead, Fy: 90 kN}
      - {name: LL, kind: imposed, Fy: 80 kN}
