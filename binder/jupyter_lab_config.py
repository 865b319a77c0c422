c = get_config()  # noqa: F821
c.LabApp.default_url = "/lab/tree/notebooks/00-start-here.ipynb"
c.ServerApp.contents_manager_class = "rigidity_nb.cli.server.Contents"
