"""Example designs. They are installed too, so that the page can offer them."""
