"""Many runs at once: folders of walls, their checks, and sweeps."""
