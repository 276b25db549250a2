version: 1
exam: observe
title: Observation of a client

# The accounts of `eppspec serve`, so that one configuration serves both.
accounts:
  A: {id: ALPHA-REG, password: Sandbox-0001, dnssec: true, edu: true, gov: true}
  B: {id: BETA-REG, password: Sandbox-0002}
  C: {id: GAMMA-REG, password: Sandbox-0003, dnssec: true, edu: true, gov: true}
  D: {id: DELTA-REG, password: Sandbox-0004}
