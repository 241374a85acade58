"""How the joints move, and equilibrium in the direction of a sway."""
