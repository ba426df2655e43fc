# SPDX-License-Identifier: GPL-2.0-only
"""Builds the manual by itself. The pages need none of this in ns-3's model library."""

project: str = "wsn-coverage"
root_doc: str = "wsn-coverage"
highlight_language: str = "none"
html_show_copyright: bool = False
html_theme: str = "nature"
