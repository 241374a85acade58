"""The parts that figures share: members, supports, loads, dimensions and curves."""
