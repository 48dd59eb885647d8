"""What every method shares: stresses in the ground, the pressure diagram, its resultants, and the result."""
