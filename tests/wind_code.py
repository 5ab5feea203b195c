class WindCode:
    """A small wind code from 2000, with ways to word its changes. `first` is the rule file of its first edition."""

    def __init__(self, folder, first):
        self.folder = folder
        self.newest = "1"
        folder.edition("1", 2000, first, tables={"height.csv": "z [m],c\n0,1\n100,11\n"})

    def correct(self, name, edition, issued, *clauses):
        head = f"format: 2\nid: {name}\ncorrects: {edition}\nissued: {issued}"
        self.folder.write(f"rules/demo/{name}/edition.yaml", head)
        self.folder.write(f"rules/demo/{name}/rules.yaml", f"clauses: [{', '.join(clauses)}]")
        return self

    @staticmethod
    def change(clause, rule, keys, more=""):
        return f"{{clause: {clause}, change: amend, {more} rules: {{{rule}: {{{keys}}}}}}}"

    def basic(self, value):
        return self.change(1, "wind.basic", f"value: {value}")
