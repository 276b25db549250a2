title: One registrar's certificate does not admit another
covers: [RFC 5734 8, RFC 5734 9]
tags: [icann, icann-epp-03]
applies_if: transport in ['epp', 'https'] and (policy.client_certificates == 'bound' or policy.icann and policy.client_certificates != 'none')
sessions:
  main: {login: manual}
  other: {login: manual}
steps:
  - connect: {cert: other}
    expect: {result: greeting}
  - login: {}
    verifies: [tcp/certificate-identity, epp-03]
    expect: {result: [2200, 2201, 2500, 2501, closed]}
