"""What combines equations and data: look-up, estimation, gas properties, fitting."""
