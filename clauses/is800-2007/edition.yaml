edition: IS 800:2007 with Amendment No. 1
