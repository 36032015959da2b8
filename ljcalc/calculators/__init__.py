"""One declaration a calculator. The site and the command line are both drawn from them."""
