// Most runs read no front matter. Only `require` is both lazy and synchronous, in the source and in the bundle.
exports.loadYaml = () => require('yaml');
