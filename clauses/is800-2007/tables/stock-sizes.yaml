table: stock_sizes
clause: Stock sizes
title: The sizes that `steelcheck size` tries
note: Rivets are those of IS 1929. Plates and fillets are the sizes in common use.
keys: {item: text}
columns: {size: mm}
rows: [
  [rivet, 12], [rivet, 14], [rivet, 16], [rivet, 18], [rivet, 20], [rivet, 22], [rivet, 24],
  [rivet, 27], [rivet, 30], [rivet, 33], [rivet, 36], [rivet, 39], [rivet, 42], [rivet, 48],
  [plate, 3], [plate, 4], [plate, 5], [plate, 6], [plate, 8], [plate, 10], [plate, 12], [plate, 14],
  [plate, 16], [plate, 18], [plate, 20], [plate, 22], [plate, 25], [plate, 28], [plate, 32],
  [plate, 36], [plate, 40], [plate, 45], [plate, 50], [plate, 56], [plate, 63],
  [weld, 3], [weld, 4], [weld, 5], [weld, 6], [weld, 7], [weld, 8], [weld, 9], [weld, 10],
  [weld, 11], [weld, 12], [weld, 13], [weld, 14], [weld, 15], [weld, 16], [weld, 18], [weld, 20],
  [weld, 22], [weld, 25], [weld, 28], [weld, 30], [weld, 32],
]
