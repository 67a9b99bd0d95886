/* exported Summary */

const RDF_TYPE = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";

/** One summary of the page's data, as nodes that know their edges. */
class Summary {
  constructor(data) {
    this.name = data.name;
    this.saturated = data.saturated;
    this.stale = data.stale;
    this.svg = data.svg;
    this.edgeCount = data.edges.length;
    const nodes = data.nodes.map(([term, label, schema, size, literals]) => ({
      term, label, schema, size, literals,
      types: [], outgoing: new Map(), incoming: new Map(), examples: [], box: null,
    }));
    const typeProperties = new Set([RDF_TYPE, ...data.typeProperties]);
    for (const [s, p, o, triples, implied] of data.edges) {
      if (typeProperties.has(nodes[p].term) && nodes[o].schema) {
        nodes[s].types.push({ term: nodes[o], property: nodes[p], triples, members: triples, implied, ends: [] });
      } else {
        Summary.addEdge(nodes[s].outgoing, nodes[p], nodes[o], triples, implied);
      }
      Summary.addEdge(nodes[o].incoming, nodes[p], nodes[s], triples, implied);
    }
    for (const [group, property, incoming, members] of data.usage) {
      nodes[group][incoming ? "incoming" : "outgoing"].get(nodes[property]).members = members;
    }
    for (const [group, members] of data.examples) nodes[group].examples = members;
    this.boxes = data.boxes.map(([title, indexes]) => ({ title, nodes: indexes.map((i) => nodes[i]) }));
    for (const box of this.boxes) for (const node of box.nodes) node.box = box;

    // Groups of mere values are large and say little, so they come after the others.
    const describes = (node) => Number(node.outgoing.size + node.types.length > 0);
    this.groups = nodes.filter((node) => !node.schema)
      .sort((a, b) => describes(b) - describes(a) || b.size - a.size);
  }

  /** Adds an edge to a node's use of a property. A count of null is unknown, and so is its sum. */
  static addEdge(uses, property, end, triples, implied) {
    if (!uses.has(property)) {
      uses.set(property, { term: property, triples: 0, members: null, implied: true, ends: [] });
    }
    const use = uses.get(property);
    use.triples = use.triples === null || triples === null ? null : use.triples + triples;
    use.implied &&= implied;
    use.ends.push({ node: end, triples });
  }

  /** The groups that have all the words in their name, types or properties; by name first. */
  search(text) {
    const words = text.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length === 0) return this.groups;
    const hasAll = (haystack) => words.every((word) => haystack.includes(word));
    const byName = [];
    const others = [];
    for (const group of this.groups) {
      group.searchText ??= [group, ...group.types.map((type) => type.term), ...group.outgoing.keys()]
        .map((node) => `${node.label} ${node.term}`).join(" ").toLowerCase();
      if (hasAll(group.label.toLowerCase())) byName.push(group);
      else if (hasAll(group.searchText)) others.push(group);
    }
    return byName.concat(others);
  }
}
