"""A shaft with all that sits on it: one description gives its part, its beam, its bought parts and its chains."""
