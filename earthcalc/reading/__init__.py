"""Text to model: encodings, YAML nodes, quantities and their units, tables of cases and ground-motion records."""
