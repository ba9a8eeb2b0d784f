// No other plugin, so MiMa is not on the class path.
