# This family's constructions, asked of the bundled example. Model-labelled.
version: 1
data: ../../../examples/company
now: 2026-12-16T12:00:00Z
questions:
  - ask: conversion from opened to closed by priority
    sql: select Priority,100.0*count("Closed Date")/count(*) from tickets group by 1
