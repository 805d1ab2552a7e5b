"""The subcommands of `simplex-widgets`: each module has a docstring, `add_arguments` and `run`."""
