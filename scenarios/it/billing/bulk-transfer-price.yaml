version: 1
title: A bulk transfer has one price up to 500 domains, and costs the same extra for each one beyond
covers: [guidelines 3.6]
sessions:
  first: {account: {credit: "1000000.00"}}
  second: {account: {credit: "1000000.00"}}
vars:
  label: "{{ new_label() }}"
  listing: "{% for number in range(502) %}{{ label }}-{{ number }}.{{ zone }} {% endfor %}"
  names: "{{ listing | split | list }}"
steps:
  - use: registrant
  - for_each: "{{ names }}"
    use: create-answers
    with: {domain: "{{ item }}", registrant: "{{ registrant }}"}
  - title: Fewer and fewer of the domains go back and forth
    cases:
      - vars: {count: 502, from: "{{ first.id }}", to: "{{ second.id }}"}
      - vars: {count: 501, from: "{{ second.id }}", to: "{{ first.id }}"}
      - vars: {count: 500, from: "{{ first.id }}", to: "{{ second.id }}"}
      - vars: {count: 1, from: "{{ second.id }}", to: "{{ first.id }}"}
    steps:
      - registry.start_bulk_transfer: {from: "{{ from }}", to: "{{ to }}", domains: "{{ names[:count] }}"}
        capture: {bulk: "//id"}
      - registry.end_bulk_transfer: {id: "{{ bulk }}", outcome: completed}
  - vars: {paid: "//entries[operation='bulk_transfer'][kind='invoice']"}
    steps:
      - registry.ledger: {registrar: "{{ first.id }}"}
        capture: {for_501: "{{ paid }}[1]/amount", for_one: "{{ paid }}[2]/amount"}
      - registry.ledger: {registrar: "{{ second.id }}"}
        expect:
          xpath:
            "{{ paid }}[2]/amount": {equals: "{{ for_one }}", at_most: "{{ for_501 }}", not: "{{ for_501 }}"}
            "{{ paid }}[1]/amount": {from: "{{ (for_501 | float * 2 - for_one | float) | round(4) }}", within: "0.015"}
