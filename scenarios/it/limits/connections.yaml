title: An address has at most three connections at once
covers: [guidelines 6.11, server design 13]
requires: [{that: limits.connections == 3, why: the target does not have the limit of three connections}]
exclusive: true
sessions:
  first: {login: manual}
  second: {registrar: first, login: manual}
  third: {registrar: first, login: manual}
  fourth: {registrar: first, login: manual}
steps:
  - {as: first, connect: {}, wait: 5s, expect: {result: greeting}}
  - {as: second, connect: {}, wait: 5s, expect: {result: greeting}}
  - {as: third, connect: {}, wait: 5s, expect: {result: greeting}}
  # The guidelines do not say how; the proxy in front of the server may answer for itself.
  - {as: fourth, connect: {}, expect: {any_of: [{result: [closed, 2502]}, {http: {status: {any_of: [429, 503]}}}]}}
  - {as: first, disconnect: {}}
  - {as: fourth, connect: {}, wait: {timeout: 5s, every: 1s}, expect: {result: greeting}}
