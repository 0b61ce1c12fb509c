"""Runs its input as a notebook's only cell, as `jupyter execute` would, and prints the plain text of the outputs."""

import sys

import nbclient
import nbformat

notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(sys.stdin.buffer.read().decode())])
nbclient.execute(notebook, kernel_name="dotted")
nbformat.validate(notebook)
sys.stdout.buffer.write("\n".join(output["data"]["text/plain"] for output in notebook.cells[0].outputs).encode())
