"""Adding to the pages of finished PDFs, and joining them, without looking at what they show.

pdfium can do both, but it reads every page's drawing and every tag first, which takes longer than typesetting them.
"""
