title: A client cannot set a status that belongs to the server
covers: [RFC 5733 2.2]
tags: [icann, icann-epp-09]
applies_if: ns.contact in greeting.objects
steps:
  - use: contact
  - for_each: [serverDeleteProhibited, serverTransferProhibited, serverUpdateProhibited, linked, pendingDelete, pendingTransfer]
    contact.update: {id: "{{ contact }}", add: {status: "{{ item }}"}}
    unchanged: {contact.info: {id: "{{ contact }}"}}
    verifies: [contact/server-statuses, epp-09]
    expect: {result: [20xx, 2102, 2201, 2304, 2306, 2308]}
