"""What all calculators share: declaring, running and showing them."""
