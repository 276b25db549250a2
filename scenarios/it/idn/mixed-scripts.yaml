title: A label is all Latin, all Greek or all Cyrillic, whatever the zone above it
covers: [guidelines 2.2.1, server design 5.1.1]
steps:
  - use: domain-request
  - use: fresh-labels
  - for_each:
      - "{{ cyrillic }}ἦ.it"
      - "{{ cyrillic }}f.it"
      - "{{ cyrillic }}è.it"
      - "{{ greek }}ß.it"
      - "{{ greek }}o.it"
      - "{{ greek }}ș.it"
      - "ф{{ greek }}.it"
      - "{{ latin }}aβ.it"
      - "{{ latin }}aс.it"
      - "{{ greek }}f.{{ policy.geographic_zones[0] }}"
    domain.create: {like: "{{ request }}", name: "{{ item }}"}
    expect: {result: 2005/9007}
  - domain.create: {like: "{{ request }}", name: "{{ greek }}.gε.it"}
    expect: {result: [2005/9007, 2306/9008]}
  - for_each: ["{{ greek }}.{{ policy.geographic_zones | first }}", "{{ cyrillic }}.{{ policy.geographic_zones | last }}"]
    domain.create: {like: "{{ request }}", name: "{{ item }}"}
    expect: {xpath: {//domain:name: "{{ item }}"}}
