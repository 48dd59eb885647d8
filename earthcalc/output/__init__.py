"""Results as text, JSON, CSV, XML, plots and the report. These format, and never calculate."""
