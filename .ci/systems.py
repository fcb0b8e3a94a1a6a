"""Prints a place in one coordinate system for each datum, method and unit that GDAL knows.

A line has, between tabs: the EPSG code, longitude, latitude, x, y, and the system as an Esri .prj file.
"""

import math
import os
import sqlite3

from osgeo import gdal, osr

SYSTEMS = """
    SELECT crs.code, method_name FROM projected_crs crs
    JOIN conversion ON conversion.code = conversion_code AND conversion.auth_name = conversion_auth_name
    WHERE crs.auth_name = 'EPSG' AND NOT crs.deprecated
    UNION SELECT code, '' FROM geodetic_crs WHERE auth_name = 'EPSG' AND type = 'geographic 2D' AND NOT deprecated"""


def system(code):
    found = osr.SpatialReference()
    found.ImportFromEPSG(int(code))
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


WGS84 = system(4326)


def place(crs):
    """Returns a point off the middle of its area, where a projection's errors would vanish, if GDAL knows its shift."""
    area = crs.GetAreaOfUse()
    width = (area.east_lon_degree - area.west_lon_degree) % 360
    longitude = (area.west_lon_degree + 0.6 * width + 180) % 360 - 180
    latitude = 0.4 * area.south_lat_degree + 0.6 * area.north_lat_degree
    x, y, _ = osr.CoordinateTransformation(WGS84, crs).TransformPoint(longitude, latitude)
    degrees = crs.CloneGeogCS()
    own_latitude = osr.CoordinateTransformation(crs, degrees).TransformPoint(x, y)[1]
    unshifted = abs(math.degrees(own_latitude * degrees.GetAngularUnits()) - latitude) < 1e-7
    if not math.isfinite(x + y) or (unshifted and crs.GetSemiMajor() != WGS84.GetSemiMajor()):
        return None
    return longitude, latitude, x, y


def main():
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    osr.UseExceptions()
    database = next(filter(os.path.exists, (os.path.join(path, "proj.db") for path in osr.GetPROJSearchPaths())))
    seen = set()
    for code, method in sqlite3.connect(database).execute(SYSTEMS):
        crs = system(code)
        kind = method, crs.GetAttrValue("DATUM"), crs.GetLinearUnitsName(), crs.GetAxisOrientation(None, 0)
        try:
            if kind not in seen and (found := place(crs)):
                print(code, *found, crs.ExportToWkt(["FORMAT=WKT1_ESRI"]), sep="\t")
                seen.add(kind)
        except (RuntimeError, TypeError):  # GDAL lacks the method, or Esri a name for it
            continue


main()
