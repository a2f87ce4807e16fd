# State only what differs. `wakeline rules show {{parent}}` lists the parameters.
id: '{{id}}'
extends: '{{parent}}'
title: '{{parent}}, amended'
# source: The resolution or proposal. Without one, a changed number counts as an assumption.
# It is a draft, applied only when named, until it has a status and a date:
# status: adopted
# adoptedOn: YYYY-MM-DD
# inForceFrom: YYYY-MM-DD # earlier years keep the version that they had
# Groups merge, lists and values replace, and null removes. The parent's have this form:
#   {{parameters}}
parameters: {}
