# Guidelines 5.4 to 5.9. The registry's own DNSSEC test is specified elsewhere, and this does not follow it.
version: 1
exam: dnssec
title: Rehearsal of DNSSEC in .it
profile: it
time_limit: 60min

accounts:
  A: {id: ALPHA-REG, password: Sandbox-0001, dnssec: true}

vars:
  R1: {id: EX-R1, like: "{{ policy.samples.person }}"}
  D1:
    name: firma-esempio.it
    ns: [{name: ns1.example.net}, {name: ns2.example.net}]
    registrant: "{{ R1.id }}"
    admin: "{{ R1.id }}"
    tech: "{{ R1.id }}"
    auth_info: Firma-first-1
  old_key: {key_tag: 11111, alg: 8, digest_type: 2, digest: 0A1B2C3D4E5F60718293A4B5C6D7E8F90A1B2C3D4E5F60718293A4B5C6D7E8F9}
  new_key: {key_tag: 22222, alg: 13, digest_type: 2, digest: F9E8D7C6B5A4938271605F4E3D2C1B0AF9E8D7C6B5A4938271605F4E3D2C1B0A}

steps:
  - title: Log in with both DNSSEC namespaces
    login: {extensions: "{{ [ns.secDNS, ns.extsecDNS] }}"}

  - title: Create a registrant
    contact.create: "{{ R1 }}"

  - title: Create a signed domain, and read it
    steps:
      - domain.create: {like: "{{ D1 }}", dnssec: {ds: "{{ old_key }}"}}
      - domain.info: {name: "{{ D1.name }}"}

  - title: Read and acknowledge the outcome of the DNS check
    poll.find: {message: DNS check ended successfully, about: "{{ D1.name }}"}

  - title: "Start a rollover: add the new key"
    domain.update: {name: "{{ D1.name }}", dnssec: {add: {ds: "{{ new_key }}"}}}

  - title: "End the rollover: remove the old key, and read the domain"
    steps:
      - domain.update: {name: "{{ D1.name }}", dnssec: {rem: {ds: "{{ old_key }}"}}}
      - domain.info: {name: "{{ D1.name }}"}

  - title: Remove every key, and read the domain
    steps:
      - domain.update: {name: "{{ D1.name }}", dnssec: {rem: {all: true}}}
      - domain.info: {name: "{{ D1.name }}"}
