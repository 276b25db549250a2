# The course of `accreditation` for a registry that follows RFC 5730 to 5734 and 3915, with hosts and renewal.
version: 1
exam: rfc
title: Rehearsal of an EPP accreditation over TLS/TCP
profile: rfc
time_limit: 60min

accounts:
  A: {id: ALPHA-REG, password: Sandbox-0001}
  B: {id: BETA-REG, password: Sandbox-0002}

vars:
  new_password_b: Rehearsal-0002
  R1:
    id: EX-R1
    postal_info: {type: loc, name: Zoë Müster, org: Müster & Söhne Example GmbH, street: Beispielstraße 1, city: Köln, sp: NW, pc: "50667", cc: DE}
    voice: "+49.2210000001"
    email: zoe@example.com
    auth_info: Contact-R1-1
  R2:
    id: EX-R2
    postal_info: {type: int, name: Sam Sample, street: 2 Example Road, city: Dulles, sp: VA, pc: "20166", cc: US}
    voice: "+1.7035550102"
    email: sam@example.net
    auth_info: Contact-R2-1
  C1:
    id: EX-C1
    postal_info: {type: int, name: Pat Placeholder, street: 3 Example Road, city: Dulles, sp: VA, pc: "20166", cc: US}
    voice: "+1.7035550103"
    email: pat@example.org
    auth_info: Contact-C1-1
  new_fax: "+49.2210000011"
  H1: {name: ns1.example.net}
  H2: {name: ns2.example.net}
  D1:
    name: rehearsal.example
    period: 2
    host_obj: "{{ [H1.name, H2.name] }}"
    registrant: "{{ R1.id }}"
    admin: "{{ C1.id }}"
    tech: "{{ C1.id }}"
    auth_info: Domain-first-1
  H3: {name: "ns.{{ D1.name }}", addr: [192.0.2.1, "2001:db8::1"]}
  new_address: 198.51.100.1
  second_auth_info: Domain-second-2
  third_auth_info: Domain-third-3
  # Past its add grace period, so that deleting it leads to redemption.
  old_domain: heirloom.example

setup:
  - {as: B, contact.create: {like: "{{ C1 }}", id: EX-OLD}}
  - {as: B, domain.create: {name: "{{ old_domain }}", registrant: EX-OLD, auth_info: Domain-old-1}}
  - registry.advance_clock: 30d

steps:
  - title: A and B log in
    any_order: true
    steps:
      - {as: A, login: {}}
      - {as: B, login: {}}

  - title: A says hello
    hello: {}

  - title: B logs out, and logs in with a new password
    as: B
    steps:
      - logout: {}
      - login: {new_password: "{{ new_password_b }}"}

  - title: A checks three contacts
    contact.check: {id: "{{ [R1.id, R2.id, C1.id] }}"}

  - title: A creates them
    any_order: true
    steps:
      - contact.create: "{{ R1 }}"
      - contact.create: "{{ R2 }}"
      - contact.create: "{{ C1 }}"

  - title: A gives the first a fax, and reads it
    steps:
      - contact.update: {id: "{{ R1.id }}", chg: {fax: "{{ new_fax }}"}}
      - contact.info: {id: "{{ R1.id }}"}

  - title: A checks two external hosts
    host.check: {name: "{{ [H1.name, H2.name] }}"}

  - title: A creates them
    any_order: true
    steps:
      - host.create: "{{ H1 }}"
      - host.create: "{{ H2 }}"

  - title: A checks a domain, and creates it
    steps:
      - domain.check: {name: "{{ D1.name }}"}
      - domain.create: "{{ D1 }}"

  - title: A creates a subordinate host, and puts it in the place of an external one
    steps:
      - host.create: "{{ H3 }}"
      - domain.update: {name: "{{ D1.name }}", add: {host_obj: "{{ H3.name }}"}, rem: {host_obj: "{{ H2.name }}"}}

  - title: A changes an address of that host, and reads it
    steps:
      - host.update: {name: "{{ H3.name }}", add: {addr: "{{ new_address }}"}, rem: {addr: "{{ H3.addr[0] }}"}}
      - host.info: {name: "{{ H3.name }}"}

  - title: A deletes the host that is no longer used
    host.delete: {name: "{{ H2.name }}"}

  - title: A reads the domain, and renews it for a year
    steps:
      - domain.info: {name: "{{ D1.name }}"}
      - domain.renew: {name: "{{ D1.name }}", period: 1}
        from_answer: {current_expiry: "//domain:exDate"}

  - title: A changes the registrant and the authInfo
    domain.update: {name: "{{ D1.name }}", chg: {registrant: "{{ R2.id }}", auth_info: "{{ second_auth_info }}"}}

  - title: A prohibits the transfer
    domain.update: {name: "{{ D1.name }}", add: {status: clientTransferProhibited}}

  - title: B requests the transfer and is refused; A removes the prohibition
    steps:
      - as: B
        domain.transfer: {op: request, name: "{{ D1.name }}", auth_info: "{{ second_auth_info }}"}
        expect: {result: 2304}
      - domain.update: {name: "{{ D1.name }}", rem: {status: clientTransferProhibited}}

  - title: B requests the transfer again, and queries it
    as: B
    steps:
      - domain.transfer: {op: request, name: "{{ D1.name }}", auth_info: "{{ second_auth_info }}"}
        expect: {result: 1001}
      - domain.transfer: {op: query, name: "{{ D1.name }}"}

  - title: A polls, approves the transfer, and acknowledges the message
    steps:
      - {poll: {op: req}, expect: {result: 1301}}
      - domain.transfer: {op: approve, name: "{{ D1.name }}"}
      - poll: {op: ack}

  - title: B changes the authInfo
    as: B
    domain.update: {name: "{{ D1.name }}", chg: {auth_info: "{{ third_auth_info }}"}}

  - title: B deletes a domain that it already has, and reads it
    as: B
    steps:
      - domain.delete: {name: "{{ old_domain }}"}
      - domain.info: {name: "{{ old_domain }}"}

  - title: B requests its restore, and files a report in its own words
    as: B
    steps:
      - domain.restore: {name: "{{ old_domain }}"}
      - domain.restore: {name: "{{ old_domain }}", op: report}

  - title: A deletes the former registrant, and checks it
    steps:
      - contact.delete: {id: "{{ R1.id }}"}
      - contact.check: {id: "{{ R1.id }}"}
