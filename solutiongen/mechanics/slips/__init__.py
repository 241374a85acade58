"""The slips that students make in more than one method, and where a slip leads."""
