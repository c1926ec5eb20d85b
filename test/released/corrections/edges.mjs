// Results of money, schemas, codes, series, kinds, positions and levels that were wrong. ../README.md describes the fields.
export default [];
