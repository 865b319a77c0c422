"""A result and its steps become plain data: placed joints, bars, roles and captions."""
