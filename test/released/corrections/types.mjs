// Derived types that were wrong. ../README.md describes the fields.
export default [];
