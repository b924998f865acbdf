import json, sys

for line in sys.stdin:
    instance = json.loads(line)
    agents, goods, values = instance["agents"], instance["goods"], instance["values"]
    left, bundles = list(range(len(goods))), {agent: [] for agent in agents}
    for turn in range(len(goods)):
        best = max(left, key=values[turn % len(agents)].__getitem__)
        bundles[agents[turn % len(agents)]].append(goods[left.pop(left.index(best))])
    print(json.dumps({"allocation": bundles}), flush=True)
