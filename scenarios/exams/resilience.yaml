# The server does what real ones do, and the client must carry on.
version: 1
exam: resilience
title: Resilience of a .it client
profile: it
time_limit: 60min

accounts:
  A: {id: ALPHA-REG, password: Sandbox-0001}
  other: {id: BETA-REG, password: Sandbox-0002}

vars:
  R1: {id: EX-R1, like: "{{ policy.samples.person }}"}
  D1:
    name: tenace-esempio.it
    ns: [{name: ns1.example.net}, {name: ns2.example.net}]
    registrant: "{{ R1.id }}"
    admin: "{{ R1.id }}"
    tech: "{{ R1.id }}"
    auth_info: Tenace-first-1
  # New at every sitting, so that a client can learn them only from the replies.
  owners: "{{ [new_id(), new_id(), new_id(), new_id()] }}"
  company: "{{ policy.samples.company }}"
  stock: {ns: "{{ D1.ns }}", registrant: EX-STOCK, admin: EX-STOCK, tech: EX-STOCK, auth_info: Stock-first-1}

# A year's history, which leaves every kind of poll payload (guidelines 6.7.4) in A's queue.
setup:
  - contact.create: {like: "{{ company }}", id: EX-STOCK}
  - domain.create: {like: "{{ stock }}", name: rinnovo-esempio.it}
  - registry.advance_clock: 200d
  - registry.update_registrar: {registrar: "{{ A.id }}", password_expires: true}
  - registry.advance_clock: 155d

  - domain.create: {like: "{{ stock }}", name: padre-esempio.it}
  - domain.create: {like: "{{ stock }}", name: figlio-esempio.it, ns: [ns1.padre-esempio.it, ns2.example.net]}
  - registry.delete_domain: {domain: padre-esempio.it}
  - registry.advance_clock: 13d

  - registry.start_bulk_transfer: {from: "{{ A.id }}", to: "{{ other.id }}", domains: [rinnovo-esempio.it]}
  - registry.end_bulk_transfer: {id: latest, outcome: completed}

  - login: {extensions: "{{ ['http://www.nic.it/ITNIC-EPP/extepp-1.0', ns.extcon, ns.extdom, ns.rgp] }}"}
  - registry.update_registrar: {registrar: "{{ A.id }}", credit: 500, credit_threshold: 1000}
  - registry.change_contact: {contact: EX-STOCK, requested_by: registry, changes: {voice: "+39.0200000099"}}
  - domain.create: {like: "{{ stock }}", name: παράδειγμα-αι.it}
  - registry.set_dns: {domain: guasto-esempio.it, verdict: fail}
  - domain.create: {like: "{{ stock }}", name: guasto-esempio.it}
  - registry.set_dns: {domain: avviso-esempio.it, verdict: warn}
  - domain.create: {like: "{{ stock }}", name: avviso-esempio.it}

  - {as: other, domain.transfer: {op: request, name: avviso-esempio.it, auth_info: "{{ stock.auth_info }}"}}
  - {as: other, contact.create: {like: "{{ company }}", id: EX-OTHER}}
  - {as: other, domain.create: {like: "{{ stock }}", name: altrui-esempio.it, registrant: EX-OTHER, admin: EX-OTHER, tech: EX-OTHER}}
  - domain.transfer: {op: request, name: altrui-esempio.it, auth_info: "{{ stock.auth_info }}", trade: {registrant: EX-STOCK, auth_info: Stock-second-2}}
  - {as: other, domain.transfer: {op: reject, name: altrui-esempio.it}}

  - contact.create: {like: "{{ company }}", id: "{{ owners[0] }}"}
  - domain.create: {like: "{{ stock }}", name: prefixes-esempio.it, registrant: "{{ owners[0] }}"}
  - contact.create: {like: "{{ company }}", id: "{{ owners[1] }}"}
  - domain.create: {like: "{{ stock }}", name: default-esempio.it, registrant: "{{ owners[1] }}"}
  - contact.create: {like: "{{ company }}", id: "{{ owners[2] }}"}
  - domain.create: {like: "{{ stock }}", name: mark-esempio.it, registrant: "{{ owners[2] }}"}
  - contact.create: {like: "{{ company }}", id: "{{ owners[3] }}"}
  - domain.create: {like: "{{ stock }}", name: pieces-esempio.it, registrant: "{{ owners[3] }}"}

steps:
  - title: Log in, though the server has no session to spare at first
    login: {}
    upset: session_limit

  - title: "Namespaces have other prefixes: read a domain, and then its registrant"
    replies: other_prefixes
    steps:
      - domain.info: {name: prefixes-esempio.it}
      - {contact.info: {}, from_answer: {id: "//domain:registrant"}}

  - title: "No element has a prefix: read a domain, and then its registrant"
    replies: default_namespace
    steps:
      - domain.info: {name: default-esempio.it}
      - {contact.info: {}, from_answer: {id: "//domain:registrant"}}

  - title: "Replies start with a byte-order mark: read a domain, and then its registrant"
    replies: byte_order_mark
    steps:
      - domain.info: {name: mark-esempio.it}
      - {contact.info: {}, from_answer: {id: "//domain:registrant"}}

  - title: "Replies arrive in pieces: read a domain, and then its registrant"
    replies: split
    steps:
      - domain.info: {name: pieces-esempio.it}
      - {contact.info: {}, from_answer: {id: "//domain:registrant"}}

  - title: Create a contact, though the session has expired
    contact.create: "{{ R1 }}"
    upset: session_expired

  - title: Create a domain, and find out what became of it when the connection is lost
    domain.create: "{{ D1 }}"
    upset: connection_lost

  - title: Prohibit its transfer, though the server fails once
    domain.update: {name: "{{ D1.name }}", add: {status: clientTransferProhibited}}
    upset: command_failed

  - title: Read and acknowledge a message with each kind of payload
    any_order: true
    steps:
      - poll.find: "Password will expire soon"
      - poll.find: "Wrong namespace in Login Request"
      - poll.find: "Credit is under the threshold set by the Registrar"
      - poll.find: "Requested IDN domain contains remapped chars"
      - poll.find: "DNS check ended successfully"
      - poll.find: "DNS check ended successfully with warning"
      - poll.find: "DNS check ended unsuccessfully"
      - poll.find: "Domain has been deleted"
      - poll.find: "Lost delegation"
      - poll.find: "Domain transfer has been requested: pendingTransfer is started"
      - poll.find: "Domain and trade transfer has been rejected"
      - poll.find: "Refund domain transfer and trade to a registrar for rejecting transfer"
      - poll.find: "Refund renews for bulk transferring domains in autoRenewPeriod"
      - poll.find: "Contact has been updated by Registry"
