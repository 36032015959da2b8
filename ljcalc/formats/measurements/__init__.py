"""Reading a table of measurements, however it was saved, for any of the fits."""
