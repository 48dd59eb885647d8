"""The frozen, validated description of a wall, in SI units and degrees. It knows no files and no methods."""
