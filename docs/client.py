"""Calls Parasol from Python. Usage: python3 client.py [COMMAND...], where the default command is `parasol rpc`."""
import itertools
import json
import subprocess
import sys


class Parasol:
    def __init__(self, command=("parasol", "rpc")):
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
        self.ids = itertools.count(1)

    def call(self, method, **params):
        request = {"jsonrpc": "2.0", "id": next(self.ids), "method": method, "params": params}
        print(json.dumps(request), file=self.process.stdin, flush=True)
        response = json.loads(self.process.stdout.readline())
        if "error" in response:
            raise RuntimeError(response["error"]["message"])
        return response["result"]

    def close(self):
        self.process.communicate()


if __name__ == "__main__":
    parasol = Parasol(sys.argv[1:] or ["parasol", "rpc"])
    for solution in parasol.call("solve", equation="y' + y^2 = 0")["solutions"]:
        print(solution["kind"], *solution["equations"])
    print(parasol.call("polynomial.gcd", variables=["x", "y"], f="x^2 - y^2", g="(x + y)^3")["value"])
    parasol.close()
