"""Free bodies and their equations, as the statics of every method has them."""
