// Finds of findMeasures that were wrong. `was` lists those that are lost, and `now` those in their place.
// ../README.md describes the fields.
export default [];
