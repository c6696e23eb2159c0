"""From a connection of any type to its assembly."""

from steelcheck.connections import bracket, fastener_group, splice, weld_group
from steelcheck.connections.assembly import Assembly
from steelcheck.job.connections import BoltGroup, Bracket, Connection, RivetGroup, Splice, WeldGroup
from steelcheck.loads.gather import Loading


def assemble(connection: Connection, loading: Loading) -> Assembly:
    match connection:
        case BoltGroup() | RivetGroup():
            assembly = fastener_group.assemble(connection, loading)
        case WeldGroup():
            assembly = weld_group.assemble(connection, loading)
        case Bracket():
            assembly = bracket.assemble(connection, loading)
        case Splice():
            assembly = splice.assemble(connection, loading)
        case _:
            raise TypeError(f"{type(connection).__name__} is not a connection type")
    assembly.assumptions += loading.assumptions
    assembly.warnings += loading.warnings
    if connection.method != "permissible_stress":
        assembly.not_checked.append("Earthquake detailing, fatigue and fire (Sections 12, 13, 16).")
    return assembly
