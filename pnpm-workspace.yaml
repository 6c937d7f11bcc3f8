packages:
  - packages/*
  - simulator
