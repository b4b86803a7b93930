import pytest

from bridge.site.server import ServerSettings


@pytest.fixture
def settings(tmp_path):
    return ServerSettings(state_dir=tmp_path / "state", site_file=tmp_path / "my site.yaml")
