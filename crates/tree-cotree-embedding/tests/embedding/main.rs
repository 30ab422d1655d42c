//! The embedding, against a naive one and on shapes that test its bounds.

mod load;
mod long_searches;
mod model;
mod nested_flips;
mod places;
