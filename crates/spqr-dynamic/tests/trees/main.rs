//! The trees and the queries on them, against their definitions and against fresh builds.

mod brute_force;
mod edge_cases;
mod insertion_index;
mod properties;
mod queries;
mod script;
mod shape;
