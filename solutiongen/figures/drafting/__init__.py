"""What any figure is made with: the scene, the canvas, and the placing of labels."""
