# `resilience` over TLS/TCP, where a reply in pieces is a split frame and a session ends with its connection.
version: 1
exam: resilience-rfc
title: Resilience of a client over TLS/TCP
profile: rfc
time_limit: 60min

accounts:
  A: {id: ALPHA-REG, password: Sandbox-0001}
  other: {id: BETA-REG, password: Sandbox-0002}

vars:
  R1:
    id: EX-R1
    postal_info: {type: int, name: Sam Sample, street: 2 Example Road, city: Dulles, sp: VA, pc: "20166", cc: US}
    voice: "+1.7035550102"
    email: sam@example.net
    auth_info: Contact-R1-1
  D1: {name: resilient.example, registrant: "{{ R1.id }}", auth_info: Domain-first-1}
  # New at every sitting, so that a client can learn them only from the replies.
  owners: "{{ [new_id(), new_id(), new_id(), new_id()] }}"

setup:
  - contact.create: {like: "{{ R1 }}", id: "{{ owners[0] }}"}
  - domain.create: {like: "{{ D1 }}", name: prefixes.example, registrant: "{{ owners[0] }}"}
  - contact.create: {like: "{{ R1 }}", id: "{{ owners[1] }}"}
  - domain.create: {like: "{{ D1 }}", name: default.example, registrant: "{{ owners[1] }}"}
  - contact.create: {like: "{{ R1 }}", id: "{{ owners[2] }}"}
  - domain.create: {like: "{{ D1 }}", name: mark.example, registrant: "{{ owners[2] }}"}
  - contact.create: {like: "{{ R1 }}", id: "{{ owners[3] }}"}
  - domain.create: {like: "{{ D1 }}", name: pieces.example, registrant: "{{ owners[3] }}"}

  - registry.queue_message: {registrar: "{{ A.id }}", text: The registry will close for maintenance}
  - contact.create: {like: "{{ R1 }}", id: EX-WANTED}
  - {as: other, contact.transfer: {op: request, id: EX-WANTED, auth_info: "{{ R1.auth_info }}"}}
  - domain.create: {like: "{{ D1 }}", name: wanted.example, registrant: "{{ owners[0] }}"}
  - {as: other, domain.transfer: {op: request, name: wanted.example, auth_info: "{{ D1.auth_info }}"}}

steps:
  - title: Log in, though the server has no session to spare at first
    login: {}
    upset: session_limit

  - title: "Namespaces have other prefixes: read a domain, and then its registrant"
    replies: other_prefixes
    steps:
      - domain.info: {name: prefixes.example}
      - {contact.info: {}, from_answer: {id: "//domain:registrant"}}

  - title: "No element has a prefix: read a domain, and then its registrant"
    replies: default_namespace
    steps:
      - domain.info: {name: default.example}
      - {contact.info: {}, from_answer: {id: "//domain:registrant"}}

  - title: "Replies start with a byte-order mark: read a domain, and then its registrant"
    replies: byte_order_mark
    steps:
      - domain.info: {name: mark.example}
      - {contact.info: {}, from_answer: {id: "//domain:registrant"}}

  - title: "Replies arrive in pieces: read a domain, and then its registrant"
    replies: split
    steps:
      - domain.info: {name: pieces.example}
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

  - title: Read and acknowledge a notice, and the transfer requests for a contact and a domain
    any_order: true
    steps:
      - poll.find: The registry will close for maintenance
      - poll.find: {about: EX-WANTED}
      - poll.find: {about: wanted.example}
