title: A client cannot set a status that belongs to the server, or one that hosts do not have
covers: [RFC 5732 2.3]
tags: [icann, icann-epp-13]
applies_if: policy.host_model == 'objects'
steps:
  - use: host
  - for_each: [serverDeleteProhibited, serverUpdateProhibited, linked, pendingDelete, clientHold, frozen]
    host.update: {name: "{{ host }}", add: {status: "{{ item }}"}}
    unchanged: {host.info: {name: "{{ host }}"}}
    verifies: [host/server-statuses, epp-13]
    expect: {result: [20xx, 2102, 2201, 2304, 2306, 2308]}
