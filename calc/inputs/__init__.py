"""How keys are declared, and how what people type is read."""
